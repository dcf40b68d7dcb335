; The names that the kernel's files share. An EQU is known only in its own file, so the
; build puts this one after each of the others.

; A process's record. Its kernel stack grows down from the end.
STATE         EQU 0
SAVED_SP      EQU 2             ; while another process runs
PARENT        EQU 4             ; 0 once the parent has ended
STATUS        EQU 6
EVENTS_SEEN   EQU 8
PAGE_TABLE    EQU 10            ; 0 for the shell, and on the older boards
CODE_PAGES    EQU 12
IMAGE_PAGES   EQU 14            ; code, data and BSS
ARGUMENT_PAGE EQU 16
BASE          EQU 18            ; without a page table, what is added to its addresses
CALLS         EQU 20            ; what its SVCs mean
CALL_SP       EQU 22            ; SP as the present system call began
USER_PC       EQU 254           ; what entering the kernel pushed first
PROCESS_BYTES EQU 256

FREE          EQU 0             ; in STATE
READY         EQU 1
WAITING       EQU 2
ENDED         EQU 3

UNDECIDED     EQU 0             ; in CALLS; see short-services.s
TACOS_CALLS   EQU 1
SHORT_CALLS   EQU 2

; The record of a file or a folder. Numbers of 32 bits are kept high word first.
OWNER         EQU 0             ; the process that has it open, or 0
DESCRIPTOR    EQU 2
MODE          EQU 4
ATTRIBUTES    EQU 6
FIRST_CLUSTER EQU 8             ; 0 for an empty file, and for the root
SIZE_HIGH     EQU 10
SIZE_LOW      EQU 12
AT_HIGH       EQU 14            ; the position
AT_LOW        EQU 16
CLUSTER       EQU 18            ; the one used last, or 0
CLUSTER_INDEX EQU 20            ; how far along the chain that is
ENTRY_HIGH    EQU 22            ; the sector with its directory entry
ENTRY_LOW     EQU 24
ENTRY_OFFSET  EQU 26
FILE_BYTES    EQU 28

; A directory entry on the card. Its numbers are little-endian.
NAME_BYTES    EQU 11
ATTRIBUTES_AT EQU 11
DATE_AT       EQU 24
CLUSTER_AT    EQU 26
SIZE_LOW_AT   EQU 28
SIZE_HIGH_AT  EQU 30
ENTRY_BYTES   EQU 32
DELETED       EQU 0xe5          ; as its first byte; 0 there ends the folder

READ_ONLY     EQU 0x01          ; attributes
LABEL         EQU 0x08
LONG_NAME     EQU 0x0f
FOLDER        EQU 0x10
ARCHIVE       EQU 0x20

READING       EQU 0             ; what moveBytes does
WRITING       EQU 1
ZEROING       EQU 2

; The system calls that the kernel's own process makes.
EXEC          EQU 0
EXIT          EQU 1
WAIT          EQU 2
SLEEP         EQU 3
OPEN          EQU 8
CLOSE         EQU 9
READ          EQU 10
TTY_READ      EQU 14

O_RDONLY      EQU 0
O_WRONLY      EQU 1
O_APPEND      EQU 2

; TacOS's error numbers.
ENAME         EQU -1
ENOENT        EQU -2
EEXIST        EQU -3
EOPENED       EQU -4
ENFILE        EQU -5
EBADF         EQU -6
ENOSPC        EQU -7
EPATH         EQU -8
EMODE         EQU -9
EFATTR        EQU -10
ENOTEMP       EQU -11
EINVAL        EQU -12
EMPROC        EQU -13
ENOEXEC       EQU -14
EMAGIC        EQU -15
EMFILE        EQU -16
ECHILD        EQU -17
ENOMEM        EQU -19
ESYSNUM       EQU -21
EZERODIV      EQU -22
EPRIVVIO      EQU -23
EILLINST      EQU -24
EMEMVIO       EQU -25
EUSTK         EQU -26
EUEOF         EQU -29

INTERRUPTS_ON EQU 0x80          ; in FLAG
PRIVILEGED    EQU 0x40
IO_PRIVILEGED EQU 0x20

PAGE_BYTES    EQU 256
SECTOR_BYTES  EQU 512
