; Timer, serial and pin interrupts / タイマ・シリアル・ピンの割込み
; Revisions: v2 v3
; The green lamps count ticks, the red ones
; rises of I0. What you type is sent back.
; 緑はタイマ、赤は I0 の立上りの回数。

        LD      G0,#tick
        ST      G0,0xffe2
        LD      G0,#receive
        ST      G0,0xffe8
        LD      G0,#edge
        ST      G0,0xfff2
        LD      G0,#199
        OUT     G0,0x04     ; timer 1: 200 ms
        LD      G0,#0x8001
        OUT     G0,0x06
        LD      G0,#0x40
        OUT     G0,0x0a     ; USB: receive interrupt
        LD      G0,#1
        OUT     G0,0x24     ; pins: watch I0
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
