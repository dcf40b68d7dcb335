; The IPL of every TaC but the oldest: greets, then boots a kernel or relays, as the jumper says.
; It polls with interrupts off, and uses only RAM from C000 to DFFF.
; The build defines ROM_SWITCH, the port that detaches the ROM.

USB_DATA    EQU 0x08
USB_STATUS  EQU 0x0a
CARD_STATUS EQU 0x10
JUMPER      EQU 0x1e
BT_DATA     EQU 0x28
BT_STATUS   EQU 0x2a
BT_LINES    EQU 0x2c
BT_LINK     EQU 0x2e
BUTTONS     EQU 0x36

SEND_READY  EQU 0x80
SETA        EQU 0x01
MODE_TEC    EQU 0
MODE_TAC    EQU 1
MODE_RESET  EQU 7

STACK       EQU 0xe000

.exit       WS  4               ; see .leave

        LD      SP,#STACK
        IN      G3,BUTTONS      ; before and after the greeting, so a short press counts too
        LD      G0,#.greeting
        CALL    printLine
        IN      G0,BUTTONS
        OR      G3,G0
        AND     G3,#SETA
        IN      G4,CARD_STATUS
        AND     G4,#1           ; 1 if the slot is empty

        IN      G0,JUMPER
        CMP     G0,#MODE_TAC
        JZ      .tacMode
        CMP     G0,#MODE_RESET
        JZ      .resetMode
        CMP     G0,#MODE_TEC
        JNZ     bridgeBluetooth
        CMP     G3,G4           ; SETA down and a card in: an OS runs behind the TeC
        JHI     bootKernel
        JMP     relay

.tacMode
        CMP     G4,#0
        JZ      .chooseKernel
        LD      G0,#.noCard
        CALL    printLine
.forever
        JMP     .forever

; Toggling the module's WAKE_HW line returns it to its factory settings.
.resetMode
        LD      G3,#10
.toggle LD      G0,#7
        OUT     G0,BT_LINES
        LD      G0,#12
        CALL    delay
        LD      G0,#3
        OUT     G0,BT_LINES
        LD      G0,#.resetting  ; sending this takes about as long again
        CALL    printLine
        SUB     G3,#1
        JNZ     .toggle
        JMP     bridgeBluetooth

.chooseKernel
        CMP     G3,#0
        JZ      bootKernel
        JMP     bootKernel0

; G8: where the kernel starts.
; The ROM cannot detach itself and go on, so the last two instructions run from RAM.
enterKernel
        LD      G1,#0
.copyExit
        LD      G0,.leave,G1
        ST      G0,.exit,G1
        ADD     G1,#2
        CMP     G1,#8
        JNZ     .copyExit
        LD      SP,#STACK
        LD      G0,G8
        LD      G1,#1
        JMP     .exit
.leave  OUT     G1,ROM_SWITCH
        JMP     0,G0

cardFault
        LD      SP,#STACK
        CALL    printLine
        IN      G0,JUMPER
        CMP     G0,#MODE_TAC
        JNZ     relay           ; the TeC should not lose its serial line over this
.halt   HALT
        JMP     .halt

; Sends G0 to the PC, and over Bluetooth too while that is connected.
putChar IN      G1,USB_STATUS
        AND     G1,#SEND_READY
        JZ      putChar
        OUT     G0,USB_DATA
        IN      G1,BT_LINK
        AND     G1,#1
        JZ      .sent
.waitBluetooth
        IN      G1,BT_STATUS
        AND     G1,#SEND_READY
        JZ      .waitBluetooth
        OUT     G0,BT_DATA
.sent   RET

.greeting   STRING "\nTeC7 Workbench IPL"
.noCard     STRING "Insert a micro-SD card and press RESET."
.resetting  STRING "RN4020 reset"
