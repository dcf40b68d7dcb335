; Working the panel itself / パネルの自動操作
; The TeC adapter takes over the switches.
; TeC アダプタがスイッチを動かします。

; Turn the adapter on.
; アダプタを有効にします。
        LD      G0,#0x80
        OUT     G0,0x36
; Start the timer: 150 ms.
; タイマを 150 ms で動かします。
        LD      G0,#149
        OUT     G0,0x00
        LD      G0,#1
        OUT     G0,0x02
; Raise each switch in turn.
; スイッチを 1 つずつ順に上げます。
        LD      G1,#0x80
next    OUT     G1,0x32
wait    IN      G0,0x02
        CMP     G0,#0
        JZ      wait
        SHRL    G1,#1
        JNZ     next
        OUT     G1,0x36     ; off / オフ
        HALT
