; A user program between base and limit / ベースとリミット
; Revisions: v1 v1-vga
; The user program sees itself at 0. It reads
; its own word, then one past its limit.
; ユーザプログラムには自分が 0 番地に見えます。

        LD      G0,#caught
        ST      G0,0xfff6   ; "past the limit"
        LD      G0,#user
        OUT     G0,0xf4     ; base
        LD      G0,#12
        OUT     G0,0xf6     ; limit
        LD      G0,#1
        OUT     G0,0xf2     ; on
        LD      G0,#0
        PUSH    G0          ; PC
        LD      G0,#0x80
        PUSH    G0          ; FLAG: user mode
        RETI

caught  HALT

user    LD      G0,10       ; the DW below
        LD      G1,0x100    ; too far: reads 0
        NO
        DW      42
