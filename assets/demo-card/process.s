; Runs the open .exe file in user mode: with its pages mapped on demand, or on the
; older boards between a base and a limit.
;
; A program asks for things with SVC, giving a service in G0 and a value in G1:
;   0  exit      1  print a character      2  print a number

TLB_FIRST   EQU 0x80
TLB_END     EQU 0xa0
MMU_CONTROL EQU 0xa2            ; read: the address of the latest violation
MISSED_PAGE EQU 0xa6
RELOCATION  EQU 0xf2
BASE        EQU 0xf4
LIMIT       EQU 0xf6

EXE_MAGIC   EQU 0x0108
USER_MEMORY EQU 0x4000
FIRST_FRAME EQU 0x40
MOST_PAGES  EQU 0x9f
STACK_PAGE  EQU 0xff
STACK_FRAME EQU 0xdf
CODE_RIGHTS EQU 0x8500          ; valid, read, execute
DATA_RIGHTS EQU 0x8600          ; valid, read, write
USER_FLAGS  EQU 0x80            ; interrupts on, no privilege

.codePages  WS  1
.pages      WS  1
.victim     WS  1               ; the TLB entry to replace next, as an offset from its first port
.misses     WS  1

runProgram
        LD      G3,fileSize
        SUB     G3,#256         ; a page of header comes first
        JLS     .notProgram
        CALL    readWord
        CMP     G0,#EXE_MAGIC
        JNZ     .notProgram
        CALL    .readPages
        ST      G0,.codePages
        LD      G4,G0
        CALL    .readPages      ; data
        ADD     G4,G0
        CALL    .readPages      ; BSS, which is not rounded up and may be a page short
        ADD     G4,G0
        ADD     G4,#2
        ST      G4,.pages
        CMP     G4,#MOST_PAGES
        JHI     .notProgram
        SHLL    G4,#8
        CMP     G3,G4
        JHI     .notProgram

        LD      G5,#124         ; words of the header still unread
.skip   CALL    readWord
        SUB     G5,#1
        JNZ     .skip
.copy   LD      G0,#0           ; past the end of the file, zeros
        CMP     G5,G3
        JNC     .put
        CALL    readByte
.put    LD      G1,#USER_MEMORY
        ADD     G1,G5
        ST      G0,@G1
        ADD     G5,#1
        CMP     G5,G4
        JNZ     .copy

        LD      G0,isOlder
        CMP     G0,#0
        JZ      .paged
        LD      G0,#USER_MEMORY
        OUT     G0,BASE
        ADD     G4,#256         ; a page of stack
        OUT     G4,LIMIT
        LD      USP,G4
        LD      G1,#RELOCATION
        JMP     .enter

; With the TLB empty, the program's very first fetch misses.
.paged  LD      G0,#0
        LD      G1,#TLB_FIRST
.flush  OUT     G0,%G1
        ADD     G1,#2
        CMP     G1,#TLB_END
        JNZ     .flush
        ST      G0,.misses
        LD      USP,G0
        LD      G1,#MMU_CONTROL
.enter  LD      G0,#0
        PUSH    G0              ; PC and FLAG, as if the program had been interrupted
        LD      G0,#USER_FLAGS
        PUSH    G0
        LD      G0,#1
        OUT     G0,%G1
        RETI

.readPages
        CALL    readWord
        SHRL    G0,#8
        RET
.notProgram
        LD      G0,#.notProgramText
        JMP     cardFault

; Maps the missing page in place of the oldest entry. RETI then runs the instruction again.
; An older board comes here for a word at an odd address.
onTlbMiss
        PUSH    G0
        LD      G0,isOlder
        CMP     G0,#0
        POP     G0
        JNZ     onViolation
        PUSH    G0
        PUSH    G1
        PUSH    G2
        IN      G0,MISSED_PAGE
        LD      G1,#STACK_FRAME
        CMP     G0,#STACK_PAGE
        JZ      .writable
        CMP     G0,.pages
        JNC     .outside
        LD      G1,#FIRST_FRAME
        ADD     G1,G0
        CMP     G0,.codePages
        JNC     .writable
        OR      G1,#CODE_RIGHTS
        JMP     .map
.writable
        OR      G1,#DATA_RIGHTS
.map    LD      G2,.victim
        ADD     G2,#4
        AND     G2,#31
        ST      G2,.victim
        ADD     G2,#TLB_FIRST
        OUT     G0,%G2
        ADD     G2,#2
        OUT     G1,%G2
        LD      G0,.misses
        ADD     G0,#1
        ST      G0,.misses
        POP     G2
        POP     G1
        POP     G0
        RETI
.outside
        SHLL    G0,#8
        LD      G3,#.outsideText
        JMP     .killAt

onSystemCall
        PUSH    G0
        PUSH    G1
        PUSH    G2
        CALL    enableInterrupts
        LD      G2,G0
        LD      G0,G1
        SUB     G2,#1
        JC      .exit
        JZ      .character
        CALL    printNumber
        JMP     .served
.character
        CALL    printChar
.served POP     G2
        POP     G1
        POP     G0
        RETI
.exit   LD      G1,isOlder
        CMP     G1,#0
        LD      G0,#.plainEndText
        JNZ     cardFault
        LD      G0,#.endedText
        CALL    print
        LD      G0,.misses
        CALL    printNumber
        LD      G0,#.missesText
        JMP     cardFault

onViolation
        LD      G0,isOlder
        CMP     G0,#0
        LD      G3,#.faultText
        JNZ     .kill
        IN      G0,MMU_CONTROL
        LD      G3,#.violationText
        JMP     .killAt
onZeroDivisor
        LD      G3,#.zeroText
        JMP     .kill
onPrivilege
        LD      G3,#.privilegeText
        JMP     .kill
onUndefined
        LD      G3,#.undefinedText
.kill   LD      G0,2,SP         ; the saved PC
; Prints the reason at G3 and the address in G0.
.killAt LD      G4,G0
        LD      G0,#.stoppedText
        CALL    print
        LD      G0,G3
        CALL    print
        LD      G0,G4
        CALL    printHex
        LD      G0,#.closeText
        JMP     cardFault

.notProgramText STRING "That is not a program this kernel can run."
.plainEndText   STRING "[ended]"
.faultText      STRING "memory fault before "
.endedText      STRING "[ended after "
.missesText     STRING " TLB misses]"
.stoppedText    STRING "[stopped by the kernel: "
.outsideText    STRING "no page at "
.violationText  STRING "memory protection at "
.zeroText       STRING "division by zero before "
.privilegeText  STRING "privileged instruction at "
.undefinedText  STRING "undefined instruction at "
.closeText      STRING "]"
