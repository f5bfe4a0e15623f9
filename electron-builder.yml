appId: app.inkgrid.editor
directories:
  output: release
icon: assets/icon.png
# Every dependency is bundled into dist/.
npmRebuild: false
files:
  - dist
  - fonts
  - assets/icon.png
  - LICENSE
linux:
  target: AppImage
  category: Graphics
mac:
  target: dmg
  category: public.app-category.graphics-design
win:
  target: nsis
