; Lists NowNext under "Open with" for .ts files.
!macro customInstall
  WriteRegStr SHCTX "Software\Classes\NowNext.ts" "" "Transport stream"
  WriteRegStr SHCTX "Software\Classes\NowNext.ts\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHCTX "Software\Classes\.ts\OpenWithProgids" "NowNext.ts" ""
!macroend

!macro customUnInstall
  DeleteRegKey SHCTX "Software\Classes\NowNext.ts"
  DeleteRegValue SHCTX "Software\Classes\.ts\OpenWithProgids" "NowNext.ts"
!macroend
