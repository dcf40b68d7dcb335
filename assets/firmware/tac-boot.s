; Loads a kernel from the card, and jumps to the IPL's enterKernel with its address in G8.
; The build defines KERNEL_END, where the IPL's own variables begin.

bootKernel0
        LD      G5,#.name0
        LD      G6,#.shownName0
        JMP     .boot
bootKernel
        LD      G5,#.name
        LD      G6,#.shownName

; G5 and G6: the file's name as the directory has it, and as people write it.
.boot   CALL    mount
        LD      G0,G5
        CALL    openFile
        LD      G7,#.notFound
        JNZ     .fileFault

        LD      G7,#.badSize
        LD      G0,fileIsHuge
        CMP     G0,#0
        JNZ     .fileFault
        LD      G0,fileSize
        CMP     G0,#6
        JC      .fileFault
        CALL    readWord
        LD      G8,G0           ; load address
        CALL    readWord
        LD      G4,fileSize
        SUB     G4,#4
        CMP     G4,G0
        JNZ     .fileFault

        LD      G3,G8
        AND     G3,#1
        JNZ     .misplaced
        ADD     G4,G8           ; the end
        JC      .misplaced
        CMP     G4,#KERNEL_END
        JHI     .misplaced

        LD      G3,G8
.copy   CALL    readByte
        ST      G0,@G3
        ADD     G3,#1
        CMP     G3,G4
        JNZ     .copy

        LD      G0,G6
        CALL    print
        LD      G0,#.loadedAt
        CALL    print
        LD      G0,G8
        CALL    printHex
        CALL    newLine
        JMP     enterKernel

.misplaced
        LD      G0,G6
        CALL    print
        LD      G0,#.badAddress
        CALL    print
        LD      G0,#KERNEL_END
        CALL    printHex
        LD      G0,#.fullStop
        JMP     cardFault
.fileFault
        LD      G0,G6
        CALL    print
        LD      G0,G7
        JMP     cardFault

.name       STRING "KERNEL  BIN"
.name0      STRING "KERNEL0 BIN"
.shownName  STRING "KERNEL.BIN"
.shownName0 STRING "KERNEL0.BIN"
.loadedAt   STRING " loaded at "
.notFound   STRING " is not in the card's root directory."
.badSize    STRING " has a size that does not match its header."
.badAddress STRING " must load at an even address and end below "
.fullStop   STRING "."
