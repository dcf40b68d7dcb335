; The FAT, which has a word for each cluster: 0 if it is free, or else the next of its chain.

CHAIN_END     EQU 0xffff

.searchFrom WS  1               ; counted from the first cluster

; Sets C if G0 is the number of a cluster. Keeps G0 and G2.
isCluster
        LD      G1,G0
        SUB     G1,#2
        CMP     G1,clusterCount
        RET

nextCluster
        CALL    .entryOf
        LD      G0,0,G0
        JMP     swapBytes

; Makes G1 follow cluster G0.
linkCluster
        PUSH    G1
        CALL    .entryOf
        LD      G2,G0
        POP     G0
        CALL    swapBytes
        ST      G0,0,G2
        JMP     fatChanged

.entryOf
        PUSH    G0
        SHRL    G0,#8           ; 256 entries in a sector
        CALL    loadFatSector
        POP     G1
        AND     G1,#255
        ADDS    G0,G1
        RET

; Returns a free cluster, as a chain of one. Sets Z if the card is full.
takeCluster
        PUSH    G3
        PUSH    G4
        LD      G3,.searchFrom
        LD      G4,clusterCount
.eachCluster
        LD      G0,#0
        SUB     G4,#1
        JC      .searched
        CMP     G3,clusterCount
        JC      .look
        LD      G3,#0
.look   LD      G0,G3
        ADD     G0,#2
        ADD     G3,#1
        CALL    nextCluster
        JNZ     .eachCluster
        ST      G3,.searchFrom
        ADD     G3,#1
        LD      G0,G3
        LD      G1,#CHAIN_END
        CALL    linkCluster
        LD      G0,G3
.searched
        POP     G4
        POP     G3
        CMP     G0,#0
        RET

; The same, filled with zeros, as a folder needs.
takeBlankCluster
        CALL    takeCluster
        JZ      .return
        PUSH    G3
        PUSH    G4
        LD      G3,G0
        LD      G4,clusterSize
.eachSector
        LD      G0,G3
        SUB     G4,#1
        JC      .searched
        LD      G1,G4
        CALL    sectorOfCluster
        CALL    loadSector
        CALL    sectorChanged
        LD      G1,#SECTOR_BYTES
        CALL    clearWords
        JMP     .eachSector

; Frees the chain that begins at G0.
freeChain
        CALL    isCluster
        JNC     .return
        PUSH    G0
        CALL    nextCluster
        POP     G1
        PUSH    G0
        LD      G0,G1
        LD      G1,#0
        CALL    linkCluster
        POP     G0
        JMP     freeChain
.return RET
