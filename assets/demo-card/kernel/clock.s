; The timer interrupt: it keeps the time, moves the lamps, and gives each process its turn.

TIMER         EQU 0x00          ; write: the period; read: the milliseconds since the last tick
TIMER_CONTROL EQU 0x02
LAMPS         EQU 0xf8
TICK_MS       EQU 10
LAMP_TICKS    EQU 10
SECOND_TICKS  EQU 100

seconds WS      1
.ticks  WS      1
.ofSecond WS    1               ; ticks since the last whole second
.lamps  DW      0x0007

startClock
        LD      G0,#TICK_MS
        SUB     G0,#1           ; a timer matches every period + 1 ms
        OUT     G0,TIMER
        LD      G0,#0x8001      ; run, and interrupt
        OUT     G0,TIMER_CONTROL
        RET

onTimer PUSH    G0
        PUSH    G1
        PUSH    G2
        CALL    .keepTime
        CALL    timeSilence
        CALL    noteEvent
        LD      G0,6,SP         ; the FLAG of what was interrupted
        AND     G0,#PRIVILEGED
        JNZ     .resume
        CALL    enableInterrupts
        CALL    yield
.resume POP     G2
        POP     G1
        POP     G0
        RETI

.keepTime
        LD      G0,.ticks
        ADD     G0,#1
        ST      G0,.ticks
        LD      G0,.ofSecond
        ADD     G0,#1
        MOD     G0,#SECOND_TICKS
        ST      G0,.ofSecond
        JNZ     .moveLamps
        LD      G1,seconds
        ADD     G1,#1
        ST      G1,seconds
.moveLamps
        MOD     G0,#LAMP_TICKS
        JNZ     .return
        LD      G0,.lamps       ; three lights go round
        SHLL    G0,#1
        JNC     .show
        OR      G0,#1
.show   ST      G0,.lamps
        OUT     G0,LAMPS
.return RET

; sleep(milliseconds), which ends at a tick.
sysSleep
        CMP     G3,#0
        JLT     invalidArgument
        JZ      succeed
        IN      G0,TIMER        ; before .ticks, so that a tick between them makes it longer
        LD      G4,.ticks
        ADD     G3,G0
        ADD     G3,#TICK_MS
        SUB     G3,#1
        DIV     G3,#TICK_MS
.asleep CALL    waitForEvent
        LD      G0,.ticks
        SUB     G0,G4
        CMP     G0,G3
        JC      .asleep
        JMP     succeed
