; The bytes of a file or a folder, whose record is in G11.

LEAST_CHAIN_END EQU 0xfff8
FOLDER_END_HIGH EQU 0x20        ; a folder has at most 65,536 entries, even if its chain is a circle

; Loads the sector at the position. Returns the address of the byte there, and in G1 how many
; are left in the sector. Past the last cluster it adds one, unless G0 is READING.
; Sets Z if there is no such byte, or no room for it.
locate  PUSH    G3
        PUSH    G4
        PUSH    G5
        LD      G5,G0
        LD      G0,AT_HIGH,G11
        LD      G3,G0           ; G0:G3 = the position in sectors
        SHLL    G3,#7
        LD      G1,AT_LOW,G11
        SHRL    G1,#9
        OR      G3,G1
        CALL    isFolder
        JZ      .chained
        CMP     G0,#FOLDER_END_HIGH
        JNC     .none
        LD      G1,FIRST_CLUSTER,G11
        CMP     G1,#0
        JNZ     .chained
        CMP     G3,rootSectors  ; the root is one run of sectors, and cannot grow
        JNC     .none
        LD      G0,#0
        LD      G1,G3
        LD      G2,#rootStart
        CALL    addSectors
        JMP     .load

.chained
        SHRL    G0,#9
        LD      G1,G3
        CALL    sectorsToClusters
        LD      G4,G0
        CALL    .walk
        JZ      .none
        LD      G1,clusterSize
        SUB     G1,#1
        AND     G1,G3
        CALL    sectorOfCluster
.load   CALL    loadSector
        LD      G2,AT_LOW,G11
        AND     G2,#511
        LD      G1,#SECTOR_BYTES
        SUB     G1,G2
        ADD     G0,G2
        JMP     .located
.none   LD      G0,#0
.located
        POP     G5
        POP     G4
        POP     G3
        CMP     G0,#0
        RET

; Returns the cluster that is G4 along the chain, going on from the one used last if it can.
; Sets Z if there is none.
.walk   LD      G0,CLUSTER,G11
        CMP     G0,#0
        JZ      .fromStart
        CMP     G4,CLUSTER_INDEX,G11
        JNC     .arrive
.fromStart
        LD      G0,#0
        ST      G0,CLUSTER_INDEX,G11
        LD      G0,FIRST_CLUSTER,G11
        CMP     G0,#0
        JNZ     .arrive
        CALL    .grow
        JZ      .return
        ST      G0,FIRST_CLUSTER,G11
.arrive CALL    isCluster
        JNC     .damaged
        ST      G0,CLUSTER,G11
        CMP     G4,CLUSTER_INDEX,G11
        JNZ     .step
        CMP     G0,#0
.return RET
.step   CALL    nextCluster
        CMP     G0,#LEAST_CHAIN_END
        JC      .stepped
        CALL    .grow
        JZ      .return
        PUSH    G0
        LD      G1,G0
        LD      G0,CLUSTER,G11
        CALL    linkCluster
        POP     G0
.stepped
        LD      G1,CLUSTER_INDEX,G11
        ADD     G1,#1
        ST      G1,CLUSTER_INDEX,G11
        JMP     .arrive

.grow   CMP     G5,#READING
        JZ      .return
        CALL    isFolder
        JZ      takeCluster
        JMP     takeBlankCluster

.damaged
        LD      G0,#.damagedText
        JMP     cardFault

; Clears Z for a folder. Keeps G0 and G2.
isFolder
        LD      G1,ATTRIBUTES,G11
        AND     G1,#FOLDER
        RET

; Moves the position on by G0. Keeps G2.
advance ADD     G0,AT_LOW,G11
        ST      G0,AT_LOW,G11
        JNC     .return
        LD      G0,AT_HIGH,G11
        ADD     G0,#1
        ST      G0,AT_HIGH,G11
        RET

; Returns G0:G1 less the position, or FFFF if that is more. Sets C if the position is beyond.
distanceTo
        SUB     G0,AT_HIGH,G11
        JC      .return
        SUB     G1,AT_LOW,G11
        JNC     .subtracted
        SUB     G0,#1
        JC      .return
.subtracted
        CMP     G0,#0
        LD      G0,G1
        JZ      .return
        LD      G0,#0xffff
        RET

.distanceToEnd
        LD      G0,SIZE_HIGH,G11
        LD      G1,SIZE_LOW,G11
        JMP     distanceTo

; Moves up to G1 bytes between the position and the memory at G0, as G2 says.
; Returns how many: fewer at the end of the file, or when the card is full.
moveBytes
        PUSH    G3
        PUSH    G4
        PUSH    G5
        PUSH    G6
        PUSH    G7
        LD      G3,G0
        LD      G4,G1           ; wanted
        LD      G5,G2
        LD      G6,#0           ; moved
        CMP     G5,#READING
        JNZ     .eachSector
        CALL    isFolder        ; a folder has no size, and ends with its chain
        JNZ     .eachSector
        CALL    .distanceToEnd
        CMP     G4,G0
        JLS     .eachSector
        LD      G4,G0

.eachSector
        LD      G7,G4
        SUB     G7,G6
        JZ      .moved
        LD      G0,G5
        CALL    locate
        JZ      .cutShort
        CMP     G7,G1
        JLS     .part
        LD      G7,G1
.part   CALL    .movePart
        ADD     G6,G7
        LD      G0,G7
        CALL    advance
        JMP     .eachSector
.cutShort
        CMP     G5,#READING
        JNZ     .moved
        CALL    isFolder
        JZ      .damaged
.moved  CMP     G5,#READING
        JZ      .finish
        CALL    .distanceToEnd
        JNC     .finish
        LD      G0,AT_HIGH,G11
        ST      G0,SIZE_HIGH,G11
        LD      G0,AT_LOW,G11
        ST      G0,SIZE_LOW,G11
        CALL    updateEntry
.finish LD      G0,G6
        POP     G7
        POP     G6
        POP     G5
        POP     G4
        POP     G3
        RET

; Moves G7 bytes between the buffer at G0 and the memory at G3.
.movePart
        LD      G2,G7
        CMP     G5,#READING
        JZ      .eachRead
        CALL    sectorChanged
        LD      G1,#0
.eachWritten
        CMP     G5,#ZEROING
        JZ      .put
        LD      G1,@G3
        ADD     G3,#1
.put    ST      G1,@G0
        ADD     G0,#1
        SUB     G2,#1
        JNZ     .eachWritten
        RET
.eachRead
        LD      G1,@G0
        ST      G1,@G3
        ADD     G0,#1
        ADD     G3,#1
        SUB     G2,#1
        JNZ     .eachRead
        RET

.damagedText STRING "The card is damaged: a cluster chain is broken."
