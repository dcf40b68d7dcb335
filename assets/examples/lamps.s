; Serial, timer and lamps / シリアル・タイマ・ランプ

PERIOD  EQU     0x00
TIMER   EQU     0x02
DATA    EQU     0x08
STATUS  EQU     0x0a
LAMPS   EQU     0xf8

        LD      G1,#text
next    LD      G2,@G1
        CMP     G2,#0
        JZ      count
wait    IN      G0,STATUS
        AND     G0,#0x80
        JZ      wait
        OUT     G2,DATA
        ADD     G1,#1
        JMP     next

; Count on the lamps, every 50 ms.
; 50 ms ごとに数えて、ランプに表示します。
count   LD      G0,#49
        OUT     G0,PERIOD
        LD      G0,#1
        OUT     G0,TIMER
tick    IN      G0,TIMER
        CMP     G0,#0
        JZ      tick
        ADD     G2,#1
        OUT     G2,LAMPS
        JMP     tick

text    STRING  "Hello, TaC!\r\n"
