; The demo card's kernel: its interrupt handlers, and its start.
; One binary serves every revision, so it never names register 15 but to find out which it is.
;
; Memory:  0000-3FFF  kernel and its stack
;          4000-DFFF  the user program, with its stack in the last page

TIMER_PERIOD  EQU 0x00
TIMER_CONTROL EQU 0x02
USB_DATA      EQU 0x08
USB_STATUS    EQU 0x0a
LAMPS         EQU 0xf8
VECTORS       EQU 0xffe0

SEND_READY    EQU 0x80
RECEIVE_INTERRUPT EQU 0x40
KERNEL_FLAGS  EQU 0xc0          ; interrupts on, privileged
KERNEL_STACK  EQU 0x4000
CTRL_C        EQU 3
TICKS_PER_SECOND EQU 10

isOlder WS      1               ; not 0 on revisions v1 and v1-vga
seconds WS      1
.ticks  WS      1
.lamps  DW      0x0007
.typed  BS      64              ; a ring of characters, filled by .onReceive
.taken  WS      1
.added  WS      1

        LD      SP,#KERNEL_STACK
        LD      G0,FLAG         ; the older CPU takes this for PC, which goes up by 2
        LD      G1,FLAG
        SUB     G1,G0
        ST      G1,isOlder
        LD      G1,#0
.install
        LD      G0,.handlers,G1
        ST      G0,VECTORS,G1
        ADD     G1,#2
        CMP     G1,#32
        JNZ     .install

        LD      G0,#99          ; a timer matches every period + 1 ms
        OUT     G0,TIMER_PERIOD
        LD      G0,#0x8001      ; run, and interrupt
        OUT     G0,TIMER_CONTROL
        LD      G0,#RECEIVE_INTERRUPT
        OUT     G0,USB_STATUS
        LD      G0,#.banner
        CALL    printLine
        JMP     backToShell

; Prints the message at G0 and gives up whatever was being done.
cardFault
        CALL    printLine
backToShell
        LD      SP,#KERNEL_STACK
        CALL    enableInterrupts
        JMP     shell

; RETI is the one way that both CPUs have. Keeps G0 and G1.
enableInterrupts
        LD      G2,#KERNEL_FLAGS
        PUSH    G2
        RETI

; Keeps the time, and sends three lights round the lamps.
.onTimer
        PUSH    G0
        LD      G0,.lamps
        SHLL    G0,#1
        JNC     .show
        OR      G0,#1
.show   ST      G0,.lamps
        OUT     G0,LAMPS
        LD      G0,.ticks
        ADD     G0,#1
        MOD     G0,#TICKS_PER_SECOND
        ST      G0,.ticks
        JNZ     .timed
        LD      G0,seconds
        ADD     G0,#1
        ST      G0,seconds
.timed  POP     G0
.ignore RETI

.onReceive
        PUSH    G0
        PUSH    G1
        IN      G0,USB_DATA
        CMP     G0,#CTRL_C
        JZ      .interrupted
        LD      G1,.added
        ADD     G1,#.typed
        ST      G0,@G1
        LD      G1,.added
        ADD     G1,#1
        AND     G1,#63
        CMP     G1,.taken
        JZ      .received       ; the ring is full
        ST      G1,.added
.received
        POP     G1
        POP     G0
        RETI
.interrupted
        LD      G0,#.ctrlC
        JMP     cardFault

; Waits for a typed character and returns it in G0. Keeps G2.
getChar LD      G1,.taken
        CMP     G1,.added
        JZ      getChar
        LD      G0,#.typed
        ADD     G0,G1
        LD      G0,@G0
        ADD     G1,#1
        AND     G1,#63
        ST      G1,.taken
        RET

putChar IN      G1,USB_STATUS
        AND     G1,#SEND_READY
        JZ      putChar
        OUT     G0,USB_DATA
        RET

.handlers DW    .onTimer
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      .onReceive
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      onTlbMiss
        DW      onViolation
        DW      onZeroDivisor
        DW      onPrivilege
        DW      onUndefined
        DW      onSystemCall

.banner STRING  "\nTaC demo kernel. Type help and press Enter."
.ctrlC  STRING  "^C"
