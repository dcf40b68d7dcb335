; The MMU and a TLB miss / MMU と TLB ミス
; Revisions: v2 v3
; Step through it with the TaC tab open.
; TaC タブを開いて 1 命令ずつ進めましょう。

        LD      G0,#miss
        ST      G0,0xfff4
        LD      G0,#done
        ST      G0,0xfffe
; Page 0: frame 0, R and X.
; ページ 0 をフレーム 0 にします（R と X）。
        LD      G0,#0x8500
        OUT     G0,0x82
; Empty the next entry.
; 次のエントリを空にします。
        LD      G0,#0
        OUT     G0,0x86
; Turn the MMU on, and enter user mode.
; MMU を有効にして、ユーザモードに入ります。
        LD      G0,#1
        OUT     G0,0xa2
        LD      FLAG,#0

; 0x3000 is not in the TLB yet.
; 0x3000 番地は、まだ TLB にありません。
        LD      G1,#42
        ST      G1,0x3000
        SVC

; Give the page that missed frame 0x40, R and W.
; ミスしたページをフレーム 0x40 にします（R と W）。
miss    IN      G0,0xa6
        OUT     G0,0x84
        LD      G0,#0x8640
        OUT     G0,0x86
        RETI
; Where the 42 really went.
; 42 が実際に書き込まれた番地を読み出します。
done    LD      G0,0x4000
        HALT
