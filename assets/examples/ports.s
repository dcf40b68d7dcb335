; The other serial ports / ほかのシリアルポート
; Revisions: v2 v3 v1
; Sends a byte to the TeC, and one to the
; Bluetooth module, and times each in G2, G3.
; TeC と Bluetooth に 1 バイト送る時間を測ります。

        LD      G1,#0x0c    ; to the TeC: 9,600 baud
        CALL    time
        LD      G3,G2
        LD      G1,#0x28    ; RN4020: 115,200 baud
        CALL    time
        HALT

time    LD      G2,#0
        OUT     G2,%G1
        OUT     G2,%G1      ; waits behind the first
        ADD     G1,#2
wait    ADD     G2,#1
        IN      G0,%G1
        AND     G0,#0x80
        JZ      wait
        RET
