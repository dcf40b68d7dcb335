; The IPL of the oldest TaC, which has a screen: greets, then boots a kernel or halts.
; The TeC has a serial line of its own here, so there is nothing to relay.
; It polls with interrupts off, and uses only RAM from DA00 to DFFF.

USB_DATA    EQU 0x08
USB_STATUS  EQU 0x0a
CARD_STATUS EQU 0x10
JUMPER      EQU 0x1e
BUTTONS     EQU 0x36

SEND_READY  EQU 0x80
SETA        EQU 0x01
MODE_TAC    EQU 1

STACK       EQU 0xe000
CELLS       EQU 0xe000          ; a word for each character
CELLS_END   EQU 0xefa0
COLUMN      EQU 0xeffa          ; the cursor, which also keeps our place
ROW         EQU 0xeffc

        LD      SP,#STACK
        IN      G3,BUTTONS      ; before and after the greeting, so a short press counts too
        LD      G0,#' '
        LD      G1,#CELLS
.clear  ST      G0,%G1
        ADD     G1,#2
        CMP     G1,#CELLS_END
        JNZ     .clear
        LD      G0,#0
        ST      G0,COLUMN
        ST      G0,ROW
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
        CMP     G3,G4           ; SETA down and a card in: an OS runs behind the TeC
        JHI     bootKernel
        JMP     .halt

.tacMode
        CMP     G4,#0
        JZ      bootKernel
        LD      G0,#.noCard
cardFault
        LD      SP,#STACK
        CALL    printLine
.halt   HALT
        JMP     .halt

; G8: where the kernel starts.
enterKernel
        LD      SP,#STACK
        JMP     %G8

; Sends G0 to the PC, and shows it. No message is long enough to need wrapping or scrolling.
putChar IN      G1,USB_STATUS
        AND     G1,#SEND_READY
        JZ      putChar
        OUT     G0,USB_DATA
        CMP     G0,#'\r'
        JZ      .return
        CMP     G0,#'\n'
        JZ      .newLine
        LD      G1,ROW
        MUL     G1,#80
        ADD     G1,COLUMN
        ADD     G1,G1
        ST      G0,CELLS,G1
        LD      G1,COLUMN
        ADD     G1,#1
        ST      G1,COLUMN
.return RET
.newLine
        LD      G1,ROW
        ADD     G1,#1
        ST      G1,ROW
        LD      G1,#0
        ST      G1,COLUMN
        RET

.greeting   STRING "\nTeC7 Workbench IPL"
.noCard     STRING "Insert a micro-SD card and press RESET."
