; Runs one program in place of the shell, and then halts with its exit status in G0.
;
; Whoever loads the kernel puts the .exe file in memory above it, from a page boundary, and
; fills the buffer in arguments.s. So the card is left entirely to the program.

LAST_BYTES_MS EQU 3
KERNEL_FLAGS  EQU 0xc0          ; interrupts on, privileged

residentProgram WS  1           ; the file's address; 0 when the kernel is booted from a card
exitStatus      WS  1

runResident
        LD      G0,#.notStarted ; a failure ends as a system call does, and so comes back there
        PUSH    G0
        LD      G0,#KERNEL_FLAGS
        PUSH    G0
        SUB     SP,#24          ; the registers that endCall restores
        ST      FP,0,SP
        ST      SP,CALL_SP,FP

        CALL    newProcess
        LD      G0,residentProgram
        CALL    readHeader
        LD      G4,G0
        SHRL    G4,#8           ; pages of code and data
        LD      G5,residentProgram
        SHRL    G5,#8
        ADD     G5,#1           ; the first one's frame
        LD      G0,G5
        ADD     G0,G4
.eachFrame
        SUB     G0,#1
        CALL    claimFrame
        CMP     G0,G5
        JHI     .eachFrame
        CALL    newAddressSpace
        LD      G1,PAGE_TABLE,G10
.eachPage
        ST      G5,@G1
        ADD     G1,#1
        ADD     G5,#1
        SUB     G4,#1
        JGT     .eachPage
        CALL    startProgram
        ADD     SP,#28

        LD      G0,#WAIT
        LD      G1,#exitStatus
        SVC
        CALL    waitForOthers   ; its children may have more to say
        JMP     .finish

residentAbandoned
        CALL    stopStatus
.notStarted
        ST      G0,exitStatus
.finish LD      G0,#1
        ST      G0,ignoresCtrlC
        LD      G0,#SLEEP       ; until the serial port has sent everything
        LD      G1,#LAST_BYTES_MS
        SVC
        LD      FLAG,#PRIVILEGED ; so that no interrupt moves PC away from afterExit
.halt   LD      G0,exitStatus
        HALT
afterExit
        JMP     .halt
