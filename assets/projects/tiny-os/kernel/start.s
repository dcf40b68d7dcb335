; What C-- cannot say. The IPL enters the kernel at its first instruction.
; C-- では書けない部分です。IPL はカーネルの先頭の命令へジャンプします。

start   LD      SP,#0x4000
        CALL    _main
        HALT

_in     LD      G1,2,SP
        IN      G0,%G1
        RET

_out    LD      G1,2,SP
        LD      G0,4,SP
        OUT     G0,%G1
        RET

_at
_addressOf
        LD      G0,2,SP
        RET

_enableInterrupts
        OR      FLAG,#0x80
        RET

; Starts the program at its address 0. This returns when leaveUser is called.
; プログラムを 0 番地から始めます。leaveUser が呼ばれると、ここから戻ります。
_enterUser
        PUSH    G3
        PUSH    G4
        PUSH    G5
        PUSH    G6
        PUSH    G7
        PUSH    G8
        PUSH    G9
        PUSH    G10
        PUSH    G11
        PUSH    FP
        ST      SP,.kernelSp
        LD      USP,#0
        LD      G0,#0
        PUSH    G0              ; PC
        LD      G0,#0x80
        PUSH    G0              ; FLAG: user mode / ユーザモード
        RETI

_leaveUser
        LD      G0,2,SP
        LD      SP,.kernelSp
        POP     FP
        POP     G11
        POP     G10
        POP     G9
        POP     G8
        POP     G7
        POP     G6
        POP     G5
        POP     G4
        POP     G3
        RET

.kernelSp WS    1

; SVC has the call's number in G0, and its arguments from G1.
; SVC では、G0 が番号、G1 からが引数です。
_onSvc  PUSH    G2
        PUSH    G1
        PUSH    G0
        CALL    _systemCall
        ADD     SP,#6
        RETI
