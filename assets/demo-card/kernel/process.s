; The life of a process: exec, exit and wait.

; exec(path, argv, envp) starts a child, and does not wait for it.
sysExec LD      G0,G4
        LD      G1,G5
        CALL    gatherArguments
        LD      G0,G3
        CALL    findExisting
        CALL    newProcess
        CALL    loadProgramFile
        CALL    startProgram
        JMP     succeed

; Returns in G10 an empty record for a child. It counts as free until startProgram.
newProcess
        LD      G1,FP
.eachRecord
        CALL    nextProcess
        LD      G0,#EMPROC
        JZ      endCall
        LD      G0,STATE,G1
        CMP     G0,#FREE
        JNZ     .eachRecord
        LD      G10,G1
        LD      G0,G1
        LD      G1,#PROCESS_BYTES
        CALL    clearWords
        ST      FP,PARENT,G10
        RET

; exit(status). The record stays until the parent has taken the status from it.
sysExit ST      G3,STATUS,FP
        CALL    saveBuffers
        LD      G0,FP
        CALL    .release
        LD      G1,FP
.eachChild
        CALL    nextProcess
        JZ      .leave
        CMP     FP,PARENT,G1
        JNZ     .eachChild
        LD      G0,#0
        ST      G0,PARENT,G1
        LD      G2,STATE,G1
        CMP     G2,#ENDED
        JNZ     .eachChild
        LD      G0,#FREE
        ST      G0,STATE,G1
        JMP     .eachChild
.leave  CALL    noteEvent
        LD      G1,PARENT,FP
        CMP     G1,#0
        LD      G0,#FREE
        JZ      leaveAs
        LD      G0,#ENDED
        JMP     leaveAs

; wait(status) waits for any one child to end.
sysWait LD      G4,#0           ; children that still run
        LD      G1,FP
.eachOther
        CALL    nextProcess
        JZ      .noneEnded
        CMP     FP,PARENT,G1
        JNZ     .eachOther
        LD      G0,STATE,G1
        CMP     G0,#FREE
        JZ      .eachOther
        ADD     G4,#1
        CMP     G0,#ENDED
        JNZ     .eachOther
        LD      G0,#FREE
        ST      G0,STATE,G1
        LD      G1,STATUS,G1
        LD      G0,G3
        CALL    storeUserWord
        JMP     succeed
.noneEnded
        CMP     G4,#0
        LD      G0,#ECHILD
        JZ      endCall
        CALL    waitForEvent
        JMP     sysWait

; Waits until this is the only process.
waitForOthers
        LD      G1,FP
.eachAlive
        CALL    nextProcess
        JZ      .return
        LD      G0,STATE,G1
        CMP     G0,#FREE
        JZ      .eachAlive
        CALL    waitForEvent
        JMP     waitForOthers

; Ends all the others, and closes this one's files too.
dropOtherProcesses
        LD      G1,FP
.eachDropped
        PUSH    G1
        LD      G0,G1
        CALL    .release
        POP     G1
        CALL    nextProcess
        JZ      .return
        LD      G0,#FREE
        ST      G0,STATE,G1
        JMP     .eachDropped

; Takes back the files and the memory of process G0.
.release
        PUSH    G0
        CALL    closeFilesOf
        POP     G0
        CALL    freeMemoryOf
.return RET
