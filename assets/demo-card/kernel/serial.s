; The USB serial port. Bytes come in by interrupt and wait in a ring; they go out by polling.

USB_DATA      EQU 0x08
USB_STATUS    EQU 0x0a
SEND_READY    EQU 0x80
RECEIVE_INTERRUPT EQU 0x40
CTRL_C        EQU 3
RING_MASK     EQU 255
QUIET_TICKS   EQU 2

; A serial line has no end. Whoever feeds one from a file sets this once all of it is on its way.
inputEnded  WS  1
.quiet      WS  1               ; ticks without a byte since then
.ctrlC      WS  1
.ring       BS  256
.taken      WS  1
.added      WS  1

startTerminal
        LD      G1,#RECEIVE_INTERRUPT
        OUT     G1,USB_STATUS
        RET

onReceive
        PUSH    G0
        PUSH    G1
        PUSH    G2
        LD      G2,.added
        ADD     G2,#1
        AND     G2,#RING_MASK
        CMP     G2,.taken
        JZ      .full
        IN      G0,USB_DATA
        CMP     G0,#CTRL_C
        JNZ     .keep
        CALL    ctrlCStops
        JZ      .keep
        ST      G0,.ctrlC
        JMP     .received
.keep   LD      G1,.added
        ADD     G1,#.ring
        ST      G0,@G1
        ST      G2,.added
        JMP     .received
.full   LD      G0,#0           ; the byte stays in the port until takeByte has made room
        OUT     G0,USB_STATUS
.received
        LD      G0,#0
        ST      G0,.quiet
        CALL    noteEvent
        POP     G2
        POP     G1
        POP     G0
        RETI

; Returns the next byte that has come in. Sets Z if there is none.
takeByte
        LD      G1,.taken
        CMP     G1,.added
        JZ      .return
        LD      G0,#.ring
        ADD     G0,G1
        LD      G0,@G0
        ADD     G1,#1
        AND     G1,#RING_MASK
        ST      G1,.taken
        CALL    startTerminal
        CMP     G1,#0
.return RET

; Called at every tick.
timeSilence
        LD      G0,inputEnded
        CMP     G0,#0
        JZ      .return
        CALL    noMoreInput
        JZ      .return
        ADD     G0,#1
        ST      G0,.quiet
        RET

; Sets Z if no more bytes will come in.
noMoreInput
        LD      G0,.quiet
        CMP     G0,#QUIET_TICKS
        RET

; Ctrl+C takes effect only here, and so never while the card is half written. Keeps G0 and G2.
heedCtrlC
        LD      G1,.ctrlC
        CMP     G1,#0
        JZ      .return
        LD      G1,#0
        ST      G1,.ctrlC
        LD      G0,#ctrlCFault
        JMP     abandonAll

; Sends G0. Keeps G0 and G2.
putChar CALL    heedCtrlC
.busy   IN      G1,USB_STATUS
        AND     G1,#SEND_READY
        JZ      .busy
        OUT     G0,USB_DATA
        RET
