; Two of the card's sectors in memory: one of the FAT, and one of anything else.
; A change is written when its buffer is wanted for another sector, or by saveBuffers.

CARD_BUFFER   EQU 0x12
SECTOR_HIGH   EQU 0x14
SECTOR_LOW    EQU 0x16
CARD_WRITE    EQU 1
CARD_READ     EQU 2
NONE          EQU -1

.bytes      BS  512
.high       DW  NONE
.low        WS  1
.changed    WS  1
.fatBytes   BS  512
.fatIndex   DW  NONE
.fatChanged WS  1

dropBuffers
        LD      G0,#NONE
        ST      G0,.high
        ST      G0,.fatIndex
        LD      G0,#0
        ST      G0,.changed
        ST      G0,.fatChanged
        RET

; Returns the address of the bytes of sector G0:G1.
loadSector
        CMP     G0,.high
        JNZ     .another
        CMP     G1,.low
        JZ      .loaded
.another
        PUSH    G0
        PUSH    G1
        CALL    .saveSector
        POP     G1
        POP     G0
        ST      G0,.high
        ST      G1,.low
        LD      G2,#.bytes
        CALL    .read
.loaded LD      G0,#.bytes
        RET

; Returns in G0:G1 the sector that is loaded. Keeps G2.
loadedSector
        LD      G0,.high
        LD      G1,.low
        RET

; Each says that its buffer has been changed, and keeps G0 and G2.
sectorChanged
        LD      G1,#1
        ST      G1,.changed
        RET
fatChanged
        LD      G1,#1
        ST      G1,.fatChanged
        RET

; Returns the address of the bytes of the FAT's sector G0.
loadFatSector
        CMP     G0,.fatIndex
        JZ      .fatLoaded
        PUSH    G0
        CALL    .saveFat
        POP     G0
        ST      G0,.fatIndex
        LD      G0,#0
        CALL    .inCopy
        CALL    .read
.fatLoaded
        LD      G0,#.fatBytes
        RET

saveBuffers
        CALL    .saveFat
.saveSector
        LD      G0,.changed
        SUB     G0,#1
        JC      .return
        ST      G0,.changed
        CALL    loadedSector
        LD      G2,#.bytes
        JMP     .write

.saveFat
        LD      G0,.fatChanged
        SUB     G0,#1
        JC      .return
        ST      G0,.fatChanged
.eachCopy
        PUSH    G0
        CALL    .inCopy
        CALL    .write
        POP     G0
        ADD     G0,#1
        CMP     G0,fatCopies
        JC      .eachCopy
.return RET

; Returns in G0:G1 where the FAT's buffer belongs in copy G0, and the buffer in G2.
.inCopy LD      G1,fatSectors
        MUL     G1,G0
        ADD     G1,.fatIndex
        LD      G0,#0
        LD      G2,#fatStart
        CALL    addSectors
        LD      G2,#.fatBytes
        RET

; Each moves sector G0:G1, to or from the buffer at G2.
.read   CALL    .aim
        LD      G0,#CARD_READ
        JMP     cardCommand
.write  CALL    .aim
        LD      G0,#CARD_WRITE
        JMP     cardCommand
.aim    OUT     G0,SECTOR_HIGH
        OUT     G1,SECTOR_LOW
        OUT     G2,CARD_BUFFER
        RET
