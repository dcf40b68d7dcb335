; The other serial ports / ほかのシリアルポート
; Revisions: v2 v3 v1
; Sends a byte to the TeC, and one to the
; Bluetooth module, and times each in G3, G2.
; TeC と Bluetooth に 1 バイト送る時間を測り、
; G3 と G2 に入れます。

; To the TeC: 9,600 baud.
; TeC へは 9,600 ボーで送ります。
        LD      G1,#0x0c
        CALL    time
        LD      G3,G2
; To the RN4020: 115,200 baud.
; RN4020 へは 115,200 ボーで送ります。
        LD      G1,#0x28
        CALL    time
        HALT

; The second byte waits behind the first.
; 2 バイト目は、1 バイト目を送り終わるまで待ちます。
time    LD      G2,#0
        OUT     G2,%G1
        OUT     G2,%G1
        ADD     G1,#2
wait    ADD     G2,#1
        IN      G0,%G1
        AND     G0,#0x80
        JZ      wait
        RET
