; Brings an .exe file into a new process, whose record is in G10.
;
; The file has a page of header, then the code and the data, each from a page boundary.
; The header's words are a magic number and the sizes of the code, the data and the BSS.

PLAIN_MAGIC   EQU 0x0108
IO_MAGIC      EQU 0x0109        ; the program may use IN and OUT
HEADER_BYTES  EQU 8
MOST_PAGES    EQU 0xf8          ; the rest is for the stack and the arguments

.header WS      4
.flags  WS      1               ; the FLAG that the program starts with

; Loads the file whose record is in G11.
loadProgramFile
        PUSH    G3
        PUSH    G4
        LD      G0,#.header
        LD      G1,#HEADER_BYTES
        LD      G2,#READING
        CALL    moveBytes
        CMP     G0,#HEADER_BYTES
        JNZ     .notProgram
        LD      G0,#.header
        CALL    readHeader
        LD      G4,G0
        LD      G0,#PAGE_BYTES
        ST      G0,AT_LOW,G11
        CMP     G0,SIZE_LOW,G11
        JNC     .notProgram
        CALL    newAddressSpace

        LD      G3,#0
.eachPage
        LD      G0,G3
        CALL    addressInChild
        LD      G1,#PAGE_BYTES
        LD      G2,#READING
        CALL    moveBytes
        ADD     G3,#PAGE_BYTES
        CMP     G3,G4
        JC      .eachPage
        POP     G4
        POP     G3
        RET

; Notes what the header at G0 says. Returns the bytes of code and data.
readHeader
        LD      G2,G0
        LD      G1,#INTERRUPTS_ON
        LD      G0,0,G2
        CMP     G0,#PLAIN_MAGIC
        JZ      .known
        OR      G1,#IO_PRIVILEGED
        CMP     G0,#IO_MAGIC
        LD      G0,#EMAGIC
        JNZ     endCall
.known  ST      G1,.flags
        LD      G0,2,G2
        LD      G1,G0
        SHRL    G1,#8
        ST      G1,CODE_PAGES,G10
        ADD     G0,4,G2
        JC      .notProgram
        LD      G1,G0
        ADD     G1,6,G2
        JC      .notProgram
        SHRL    G1,#8
        ADD     G1,#2           ; the BSS is not rounded up, and may be a page short
        ST      G1,IMAGE_PAGES,G10
        CMP     G1,#MOST_PAGES
        JHI     childTooLarge
        RET
.notProgram
        LD      G0,#ENOEXEC
        JMP     endCall

; Gives the loaded program its arguments, and lets it run.
startProgram
        LD      G0,isOlder
        CMP     G0,#0
        JNZ     .older
        CALL    placeArguments
        JMP     .start
.older  CALL    olderStackTop
.start  LD      G1,G0
        LD      G0,G10
        LD      G2,.flags
        JMP     makeReady

; Returns where the child's address G0 is in memory.
addressInChild
        LD      G1,G10
        CALL    physicalAddress
        JZ      childTooLarge
        RET
childTooLarge
        LD      G0,G10
        CALL    freeMemoryOf
        LD      G0,#ENOMEM
        JMP     endCall
