; Lists Inkgrid under "Open with" for files that belong to other programs.
; electron-builder's own associations would make it their default.

!macro forEachSharedExtension ACTION
  !insertmacro ${ACTION} ttf
  !insertmacro ${ACTION} otf
  !insertmacro ${ACTION} otb
  !insertmacro ${ACTION} ttc
  !insertmacro ${ACTION} woff
  !insertmacro ${ACTION} woff2
  !insertmacro ${ACTION} hex
  !insertmacro ${ACTION} fnt
!macroend

!macro offerToOpen EXTENSION
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Inkgrid.font" ""
!macroend

!macro withdrawOffer EXTENSION
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Inkgrid.font"
!macroend

!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Inkgrid.font\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  !insertmacro forEachSharedExtension offerToOpen
!macroend

!macro customUnInstall
  !insertmacro forEachSharedExtension withdrawOffer
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Inkgrid.font"
!macroend
