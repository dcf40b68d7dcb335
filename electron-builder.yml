appId: org.tec7workbench.app
productName: TeC7 Workbench
artifactName: ${name}-${version}-${os}-${arch}.${ext}
# assets/icon.svg, drawn at 512 pixels.
icon: assets/icon.png
directories:
  output: release
publish: null
extraMetadata:
  # The deb target insists on a home page, and the project has none.
  homepage: about:blank

files:
  - dist/main/**
  - dist/page/**
  - LICENSE
  - '!dist/main/bench.cjs'
  - '!**/@serialport/bindings-cpp/{src,build,prebuilds/android-*}/**'
  - '!**/node-addon-api/**'
# serialport's prebuilt bindings load as they are, but not from inside the archive.
npmRebuild: false
asarUnpack:
  - '**/@serialport/bindings-cpp/prebuilds/**'

# Not .s, .bin or .img, which other programs have as good a claim to. Linux takes one extension an entry.
fileAssociations:
  - { ext: t7, name: TeC7 program, description: TeC program, mimeType: text/x-tec7-program }
  - { ext: cmm, name: TeC7 C-- program, description: C-- program, mimeType: text/x-tec7-cmm }
  - { ext: hmm, name: TeC7 C-- header, description: C-- header, mimeType: text/x-tec7-hmm }
  - { ext: cas, name: TeC7 CASL program, description: CASL II program, mimeType: text/x-casl }
  - { ext: casl, name: TeC7 CASL source, description: CASL II program, mimeType: text/x-casl-source }
  - { ext: casl2, name: TeC7 CASL II program, description: CASL II program, mimeType: text/x-casl2 }
  - { ext: simple, name: TeC7 Group22 program, description: Group22 program, mimeType: text/x-group22 }
  - { ext: tec7, name: TeC7 board, description: Saved TeC7 board, mimeType: application/x-tec7-board }
  - { ext: lesson, name: TeC7 lesson, description: TeC7 lesson, mimeType: application/x-tec7-lesson }
  - {
      ext: problems,
      name: TeC7 problem set,
      description: TeC7 problem set,
      mimeType: application/x-tec7-problems,
    }
  - { ext: tune, name: TeC7 tune, description: TeC7 tune, mimeType: application/x-tec7-tune }

win:
  target: nsis
  executableName: tec7-workbench
nsis:
  oneClick: false
  # File associations need this.
  perMachine: true
  allowToChangeInstallationDirectory: true
  installerLanguages: [en_US, ja_JP]

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  category: public.app-category.education
  # Apple silicon runs nothing unsigned, and an ad hoc signature fails under the hardened runtime.
  identity: '-'
  hardenedRuntime: false

linux:
  target: [AppImage, deb, tar.gz]
  executableName: tec7-workbench
  syncDesktopName: true
  category: Education
  synopsis: Emulator of the TeC7 teaching computer
  maintainer: The TeC7 Workbench contributors
  desktop:
    entry:
      Comment[ja]: 教育用コンピュータ TeC7 のエミュレータ
deb:
  packageCategory: education
  # electron-builder's own list lacks ALSA and GBM, without which Electron does not start.
  depends: [libgtk-3-0, libnss3, libxss1, libxtst6, libgbm1, libasound2t64 | libasound2, xdg-utils]
  # udev lists the serial ports.
  recommends: [udev, fonts-noto-cjk]
