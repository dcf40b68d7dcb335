; Timer, serial and pin interrupts / タイマ・シリアル・ピンの割込み
; Revisions: v2 v3
; The data lamps count ticks, the address lamps
; rises of I0. What you type is sent back.
; データランプはタイマの回数を、アドレスランプは
; I0 の立上りの回数を表示します。
; 入力した文字は送り返します。

        LD      G0,#tick
        ST      G0,0xffe2
        LD      G0,#receive
        ST      G0,0xffe8
        LD      G0,#edge
        ST      G0,0xfff2
; Timer 1: every 200 ms.
; タイマ 1 で 200 ms ごとに割込みを起こします。
        LD      G0,#199
        OUT     G0,0x04
        LD      G0,#0x8001
        OUT     G0,0x06
; USB: interrupt on receiving.
; USB の受信割込みを許可します。
        LD      G0,#0x40
        OUT     G0,0x0a
; Pins: watch I0.
; 入力ピン I0 を見張ります。
        LD      G0,#1
        OUT     G0,0x24
        OR      FLAG,#0x80
idle    JMP     idle

tick    ADD     G1,#1
        AND     G1,#0xff
        JMP     show
edge    ADD     G2,#0x100
show    LD      G0,G1
        OR      G0,G2
        OUT     G0,0xf8
        RETI
receive IN      G0,0x08
        OUT     G0,0x08
        RETI
