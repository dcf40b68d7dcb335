; The part of the IPL that stands between the PC and the TeC, and serves TWRITE.
; The build defines REWINDS: how often TWRITE presses LEFT first, 6 for a TeC
; whose rotary switch goes on past MM, and otherwise 0.

TIMER_PERIOD  EQU 0x00
TIMER_CONTROL EQU 0x02
USB_DATA      EQU 0x08
USB_STATUS    EQU 0x0a
TEC_DATA      EQU 0x0c
TEC_STATUS    EQU 0x0e
BT_DATA       EQU 0x28
BT_STATUS     EQU 0x2a
BT_LINK       EQU 0x2e
SWITCHES      EQU 0x32
FUNCTIONS     EQU 0x34
ADAPTER       EQU 0x36

SEND_READY    EQU 0x80
BYTE_WAITING  EQU 0x40
ESC           EQU 0x1b
MARKER_LENGTH EQU 9

; A key: the high byte goes to ADAPTER, whose bit 7 keeps it on, and the low to FUNCTIONS.
KEY_NONE      EQU 0x8000
KEY_RESET     EQU 0x8400
KEY_LEFT      EQU 0x8200
KEY_RIGHT     EQU 0x8100
KEY_SETA      EQU 0x8008
KEY_WRITE     EQU 0x8001
STROKE_MS     EQU 60

; Bytes wait here for their line. Without a queue, passing on a false start of
; the marker would overrun what follows it; so would a long transfer, since
; the TaC sends a shade slower than it receives.
; A queue is a read index, a write index, the data port, and 256 bytes.
.toTec        BS  262
.toPc         BS  262
.toBluetooth  BS  262
.program      BS  256

; The TeC jumper. G3 counts the bytes of the marker that are being held back.
relay   CALL    .openQueues
        LD      G3,#0
.poll   CALL    .fromPc
        JZ      .pollTec
        CALL    .matchMarker
.pollTec
        IN      G0,TEC_STATUS
        AND     G0,#BYTE_WAITING
        JZ      .send
        IN      G0,TEC_DATA
        LD      G1,#.toPc
        CALL    .enqueue
        IN      G1,BT_LINK
        AND     G1,#1
        JZ      .send
        LD      G1,#.toBluetooth
        CALL    .enqueue
.send   CALL    .sendQueues
        JMP     .poll

; The other jumpers: the PC talks to the Bluetooth module itself.
bridgeBluetooth
        CALL    .openQueues
.bridge IN      G0,USB_STATUS
        AND     G0,#BYTE_WAITING
        JZ      .fromModule
        IN      G0,USB_DATA
        LD      G1,#.toBluetooth
        CALL    .enqueue
.fromModule
        LD      G1,#.toPc       ; the module is the faster, so its bytes wait in its FIFO
        LD      G0,0,G1
        CMP     G0,2,G1
        JNZ     .pass
        IN      G0,BT_STATUS
        AND     G0,#BYTE_WAITING
        JZ      .pass
        IN      G0,BT_DATA
        CALL    .enqueue
.pass   CALL    .sendQueues
        JMP     .bridge

; Returns a byte from USB, or from Bluetooth while it is connected. Sets Z if there is none.
.fromPc IN      G1,USB_STATUS
        AND     G1,#BYTE_WAITING
        JZ      .fromBluetooth
        IN      G0,USB_DATA
        RET
.fromBluetooth
        IN      G1,BT_LINK
        AND     G1,#1
        JZ      .return
        IN      G1,BT_STATUS
        AND     G1,#BYTE_WAITING
        JZ      .return
        IN      G0,BT_DATA
.return RET

.awaitPc
        CALL    .fromPc
        JZ      .awaitPc
        RET

; Holds G0 back if it continues the marker, and otherwise passes everything on.
; A new ESC drops what was held, as on the real board.
.matchMarker
        CMP     G0,#ESC
        JNZ     .compare
        LD      G3,#0
.compare
        LD      G1,#.marker
        ADD     G1,G3
        CMP     G0,@G1
        JNZ     .mismatch
        ADD     G3,#1
        CMP     G3,#MARKER_LENGTH
        JNZ     .return
        LD      G3,#0
        JMP     .twrite
.mismatch
        PUSH    G0
        LD      G4,#.marker
        LD      G1,#.toTec
.release
        CMP     G3,#0
        JZ      .released
        LD      G0,@G4
        CALL    .enqueue
        ADD     G4,#1
        SUB     G3,#1
        JMP     .release
.released
        POP     G0

; Adds G0 to the queue at G1, unless that is full. Keeps G0 and G1.
.enqueue
        LD      G2,2,G1
        ADD     G2,G1
        ADD     G2,#6
        ST      G0,@G2
        LD      G2,2,G1
        ADD     G2,#1
        AND     G2,#255
        CMP     G2,0,G1
        JZ      .return
        ST      G2,2,G1
        RET

.sendQueues
        LD      G1,#.toTec
        CALL    .sendQueue
        LD      G1,#.toPc
        CALL    .sendQueue
        LD      G1,#.toBluetooth
; Sends a byte from the queue at G1, if it has one and its port is ready.
.sendQueue
        LD      G0,0,G1
        CMP     G0,2,G1
        JZ      .return
        LD      G2,4,G1
        ADD     G2,#2           ; each status port follows its data port
        IN      G2,%G2
        AND     G2,#SEND_READY
        JZ      .return
        LD      G2,G0
        ADD     G2,#1
        AND     G2,#255
        ST      G2,0,G1
        ADD     G0,G1
        ADD     G0,#6
        LD      G0,@G0
        LD      G2,4,G1
        OUT     G0,%G2
        RET

.openQueues
        LD      G0,#TEC_DATA
        LD      G1,#.toTec
        CALL    .openQueue
        LD      G0,#USB_DATA
        LD      G1,#.toPc
        CALL    .openQueue
        LD      G0,#BT_DATA
        LD      G1,#.toBluetooth
.openQueue
        ST      G0,4,G1
        LD      G0,#0
        ST      G0,0,G1
        ST      G0,2,G1
        RET

; Receives an address, a count and the bytes, then keys them in at the TeC's panel.
.twrite CALL    .awaitPc
        LD      G5,G0           ; address
        CALL    .awaitPc
        LD      G6,#.program
        ADD     G6,G0           ; end
        LD      G4,#.program
.receive                        ; a count of 0 swallows one byte, as on the real board
        CALL    .awaitPc
        ST      G0,@G4
        ADD     G4,#1
        CMP     G4,G6
        JC      .receive

        LD      G0,#KEY_RESET
        CALL    .press
        LD      G0,#KEY_LEFT
        LD      G4,#REWINDS
        CALL    .pressOften
        LD      G0,#KEY_RIGHT
        LD      G4,#5           ; to MM
        CALL    .pressOften
        OUT     G5,SWITCHES
        LD      G0,#KEY_SETA
        CALL    .press
        LD      G4,#.program
.eachByte
        CMP     G4,G6
        JZ      .setPc
        LD      G0,@G4
        OUT     G0,SWITCHES
        LD      G0,#KEY_WRITE
        CALL    .press
        ADD     G4,#1
        JMP     .eachByte
.setPc  LD      G0,#KEY_LEFT
        CALL    .press
        OUT     G5,SWITCHES
        LD      G0,#KEY_WRITE
        CALL    .press
        LD      G0,#0
        OUT     G0,ADAPTER
        RET

; Presses key G0, G4 times.
.pressOften
        SUB     G4,#1
        JC      .return
        PUSH    G0
        CALL    .press
        POP     G0
        JMP     .pressOften

.press  CALL    .stroke
        LD      G0,#KEY_NONE
.stroke OUT     G0,FUNCTIONS
        SHRL    G0,#8
        OUT     G0,ADAPTER
        LD      G0,#STROKE_MS

; Waits for G0 ticks of the millisecond clock.
delay   SUB     G0,#1
        OUT     G0,TIMER_PERIOD
        LD      G0,#1
        OUT     G0,TIMER_CONTROL
.tick   IN      G0,TIMER_CONTROL
        CMP     G0,#0
        JZ      .tick
        LD      G0,#0
        OUT     G0,TIMER_CONTROL
        RET

.marker STRING  "\x1bTWRITE\r\n"
