; Reaches the running process's memory. The MMU does not translate for the kernel, so these
; go by the page table, and stop the process where the MMU would have.

; Returns where its address G0 is in memory, for writing.
writableAddress
        LD      G1,G0
        SHRL    G1,#8
        CMP     G1,CODE_PAGES,FP
        LD      G1,#protectionFault
        JC      stopProcessAt
; The same, for reading.
userAddress
        PUSH    G0
        LD      G1,FP
        CALL    physicalAddress
        POP     G1
        JZ      .noFrame
        RET
.noFrame
        LD      G0,G1
        CALL    isOnStack
        LD      G1,#stackFault
        JNC     stopProcessAt
        LD      G1,#memoryFullFault
        JMP     stopProcessAt

; Clears C if address G0 is on the program's stack, or in the page below. Keeps G0.
isOnStack
        LD      G1,USP
        SUB     G1,#PAGE_BYTES
        AND     G1,#0xff00
        CMP     G0,G1
        RET

loadUserByte
        CALL    userAddress
        LD      G0,@G0
        RET

; Stores G1 at G0.
storeUserByte
        PUSH    G1
        CALL    writableAddress
        POP     G1
        ST      G1,@G0
        RET

; Words go a byte at a time, since a program may give an odd address.
loadUserWord
        PUSH    G0
        CALL    loadUserByte
        SHLL    G0,#8
        POP     G1
        PUSH    G0
        LD      G0,G1
        ADD     G0,#1
        CALL    loadUserByte
        POP     G1
        OR      G0,G1
        RET

storeUserWord
        PUSH    G0
        PUSH    G1
        SHRL    G1,#8
        CALL    storeUserByte
        POP     G1
        POP     G0
        ADD     G0,#1
        JMP     storeUserByte
