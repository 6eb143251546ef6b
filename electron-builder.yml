appId: org.nownext.app
productName: NowNext
copyright: The NowNext authors
directories:
  buildResources: resources
publish: null
npmRebuild: false

# Every library but ffmpeg-static is in the bundles, and so a development dependency.
files:
  - out/**
  # These pay only with their bytecode, which Electron cannot use.
  - '!out/main/*.pack*'
  - resources/{icon.png,tray/**}
asarUnpack:
  - node_modules/ffmpeg-static/**
extraResources:
  - { from: LICENSE, to: licences/NowNext.txt }
  - { from: out/main/licences.md, to: licences/engine.md }
  - { from: out/renderer/licences.md, to: licences/interface.md }

# .ts also means TypeScript, so each system is only offered NowNext for it, and none has its default changed.
linux:
  target: [AppImage, deb]
  executableName: nownext-desktop
  category: AudioVideo
  maintainer: The NowNext authors
  mimeTypes: [video/mp2t]
win:
  target: nsis
nsis:
  oneClick: false
  include: resources/open-with.nsh
mac:
  target: dmg
  category: public.app-category.video
  fileAssociations:
    - { ext: ts, name: Transport stream, role: Viewer, rank: Alternate }
  extendInfo:
    NSLocalNetworkUsageDescription: NowNext receives television from tuners on your network.
