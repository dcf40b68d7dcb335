; The older boards have no MMU. There one program runs at a time, between a base and a limit,
; and it has only the short services.

RELOCATION    EQU 0xf2
BASE_PORT     EQU 0xf4
LIMIT_PORT    EQU 0xf6
USER_MEMORY   EQU 0x4000        ; up to DFFF, with the stack in the last page
MOST_PAGES    EQU 0x9f

olderAddressSpace
        LD      G1,IMAGE_PAGES,G10
        CMP     G1,#MOST_PAGES
        JHI     childTooLarge
        LD      G0,#SHORT_CALLS
        ST      G0,CALLS,G10
        LD      G0,#1
        OUT     G0,RELOCATION
        CALL    olderStackTop
        OUT     G0,LIMIT_PORT
        LD      G1,G0
        LD      G0,#USER_MEMORY
        OUT     G0,BASE_PORT
        ST      G0,BASE,G10
        JMP     clearWords

olderStackTop
        LD      G0,IMAGE_PAGES,G10
        ADD     G0,#1
        SHLL    G0,#8
        RET
