; SPI / SPI 通信
; Revisions: v2 v3 v1
; Sends the data switches on O0, with a clock
; on O1. See the I/O tab, at 0.05 ms.
; データスイッチの値を O0 に、クロックを O1 に
; 送ります。「入出力」タブで、波形の幅を
; 0.05 ms にして見てみましょう。

; A clock of about 490 kHz.
; クロックを約 490 kHz にします。
        LD      G0,#49
        OUT     G0,0x22
again   IN      G0,0xf8
        OUT     G0,0x20
busy    IN      G0,0x22
        CMP     G0,#0
        JNZ     busy
; Show what came in on I6.
; I6 から受け取った値を表示します。
        IN      G0,0x20
        OUT     G0,0xf8
        LD      G0,#5000
pause   SUB     G0,#1
        JNZ     pause
        JMP     again
