; The MMU and a TLB miss / MMU と TLB ミス
; Revisions: v2 v3
; Step through it with the TaC tab open.
; TaC タブを開いて 1 命令ずつ進めましょう。

        LD      G0,#miss
        ST      G0,0xfff4
        LD      G0,#done
        ST      G0,0xfffe
        LD      G0,#0x8500  ; page 0: frame 0, R and X
        OUT     G0,0x82
        LD      G0,#0       ; empty the next entry
        OUT     G0,0x86
        LD      G0,#1
        OUT     G0,0xa2     ; MMU on
        LD      FLAG,#0     ; user mode

        LD      G1,#42
        ST      G1,0x3000   ; not in the TLB yet
        SVC

miss    IN      G0,0xa6     ; the page that missed
        OUT     G0,0x84
        LD      G0,#0x8640  ; frame 0x40, R and W
        OUT     G0,0x86
        RETI
done    LD      G0,0x4000   ; where the 42 really went
        HALT
