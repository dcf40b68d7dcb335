; start.s: what runs before and after main. It is linked first, because the kernel
; enters a program at its first instruction, with argc, argv and envp on the stack.

__start LD      G0,#__end       ; the heap begins, empty, just past the globals
        ST      G0,__heapStart
        ST      G0,__alcAddr

        CMP     SP,#0           ; TacOS gives its first process, the shell, an empty stack
        JNZ     .given
        LD      G0,#.empty
        PUSH    G0              ; no environment,
        PUSH    G0              ; no arguments,
        LD      G0,#0
        PUSH    G0              ; and argc is 0

.given  LD      G0,4,SP         ; envp
        CMP     G0,#0
        JNZ     .keep
        LD      G0,#.empty      ; so that environ is always a list
.keep   ST      G0,_environ

        CALL    __openTerminal
        CALL    _main           ; its arguments are already in place
        PUSH    G0
        CALL    _exit           ; exit(status), which does not return

.empty  DW      0

__heapStart WS  1
__alcAddr   WS  1
_environ    WS  1
