; A user program between base and limit / ベースとリミット
; Revisions: v1 v1-vga
; The user program sees itself at 0. It reads
; its own word, then one past its limit.
; ユーザプログラムには自分が 0 番地に見えます。
; 自分のワードと、リミットの先を読み出します。

; The vector for "past the limit".
; リミット違反の割込みベクタです。
        LD      G0,#caught
        ST      G0,0xfff6
        LD      G0,#user
        OUT     G0,0xf4     ; base / ベース
        LD      G0,#12
        OUT     G0,0xf6     ; limit / リミット
        LD      G0,#1
        OUT     G0,0xf2     ; on / オン
; Push PC and FLAG, to enter user mode.
; PC と FLAG を積んで、ユーザモードに入ります。
        LD      G0,#0
        PUSH    G0
        LD      G0,#0x80
        PUSH    G0
        RETI

caught  HALT

; Read the DW below. 0x100 is too far: it reads 0.
; 下の DW を読みます。0x100 は範囲外で 0 になります。
user    LD      G0,10
        LD      G1,0x100
        NO
        DW      42
