; SPI / SPI 通信
; Revisions: v2 v3 v1
; Sends the data switches on O0, with a clock
; on O1. See the I/O tab, at 0.05 ms.
; データスイッチの値を O0 と O1 に送ります。

        LD      G0,#49
        OUT     G0,0x22     ; about 490 kHz
again   IN      G0,0xf8
        OUT     G0,0x20
busy    IN      G0,0x22
        CMP     G0,#0
        JNZ     busy
        IN      G0,0x20     ; what came in on I6
        OUT     G0,0xf8
        LD      G0,#5000
pause   SUB     G0,#1
        JNZ     pause
        JMP     again
