; Directory entries. G11 is a folder's record, and its position is that of the entry.

FIRST_DATE    EQU 0x2100        ; 1 January 1980, little-endian: the board has no calendar

; Moves on, if need be, to an entry of a file or a folder, and returns its address.
; Sets Z if there are no more.
usedEntry
        LD      G0,#READING
        CALL    locate
        JZ      .return
        LD      G1,@G0
        CMP     G1,#0
        JZ      .return
        CMP     G1,#DELETED
        JZ      .pass
        CALL    .attributesOf
        AND     G1,#LABEL       ; the parts of a long name have this too
        JNZ     .pass
        CMP     G0,#0
.return RET
.pass   LD      G0,#ENTRY_BYTES
        CALL    advance
        JMP     usedEntry

; Returns in G1 the attributes of the entry at G0. Keeps G0 and G2.
.attributesOf
        LD      G1,G0
        ADD     G1,#ATTRIBUTES_AT
        LD      G1,@G1
        RET

; Makes found, and G11, what the entry at G0 describes. The entry's sector is the one loaded.
readEntry
        PUSH    G0
        LD      G0,CLUSTER_AT,G0
        CALL    swapBytes
        LD      G1,AT_LOW,G11
        PUSH    G1
        CALL    foundFolder
        POP     G1
        AND     G1,#511
        ST      G1,ENTRY_OFFSET,G11
        POP     G2
        LD      G0,G2
        CALL    .attributesOf
        ST      G1,ATTRIBUTES,G11
        LD      G0,SIZE_LOW_AT,G2
        CALL    swapBytes
        ST      G0,SIZE_LOW,G11
        LD      G0,SIZE_HIGH_AT,G2
        CALL    swapBytes
        ST      G0,SIZE_HIGH,G11
        CALL    loadedSector
        ST      G0,ENTRY_HIGH,G11
        ST      G1,ENTRY_LOW,G11
        RET

; Here G11 is a file that has grown: tells its entry.
updateEntry
        LD      G0,ENTRY_HIGH,G11
        LD      G1,ENTRY_LOW,G11
        CALL    loadSector
        ADD     G0,ENTRY_OFFSET,G11
        LD      G2,G0
        LD      G0,FIRST_CLUSTER,G11
        CALL    swapBytes
        ST      G0,CLUSTER_AT,G2
        LD      G0,SIZE_LOW,G11
        CALL    swapBytes
        ST      G0,SIZE_LOW_AT,G2
        LD      G0,SIZE_HIGH,G11
        CALL    swapBytes
        ST      G0,SIZE_HIGH_AT,G2
        JMP     sectorChanged

; Moves to the first entry that is free, making the folder longer if need be.
; Sets Z if there is no room.
freeEntry
        LD      G0,#0
        ST      G0,AT_HIGH,G11
        ST      G0,AT_LOW,G11
.eachEntry
        LD      G0,#WRITING
        CALL    locate
        JZ      .return
        LD      G1,@G0
        CMP     G1,#0
        JZ      .free
        CMP     G1,#DELETED
        JZ      .free
        LD      G0,#ENTRY_BYTES
        CALL    advance
        JMP     .eachEntry
.free   CMP     G0,#0
        RET

; Fills the entry with entryName, the attributes in G0 and the first cluster in G1.
writeEntry
        PUSH    G3
        PUSH    G1
        PUSH    G0
        LD      G0,#READING
        CALL    locate
        LD      G3,G0
        LD      G1,#ENTRY_BYTES
        CALL    clearWords
        LD      G1,#10
.eachPair
        LD      G0,entryName,G1
        LD      G2,G3
        ADD     G2,G1
        ST      G0,0,G2
        SUB     G1,#2
        JNC     .eachPair
        POP     G0
        LD      G1,G3
        ADD     G1,#ATTRIBUTES_AT
        ST      G0,@G1
        POP     G0
        CALL    swapBytes
        ST      G0,CLUSTER_AT,G3
        LD      G0,#FIRST_DATE
        ST      G0,DATE_AT,G3
        POP     G3
        JMP     sectorChanged

; Deletes the entry, and those before it in which a PC has kept its long name.
eraseEntry
        LD      G0,#READING
        CALL    locate
.erase  LD      G1,#DELETED
        ST      G1,@G0
        CALL    sectorChanged
        LD      G0,AT_LOW,G11
        SUB     G0,#ENTRY_BYTES
        ST      G0,AT_LOW,G11
        JNC     .before
        LD      G0,AT_HIGH,G11
        SUB     G0,#1
        JC      .return
        ST      G0,AT_HIGH,G11
.before LD      G0,#READING
        CALL    locate
        CALL    .attributesOf
        CMP     G1,#LONG_NAME
        JZ      .erase
        RET
