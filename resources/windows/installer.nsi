# Installs for the current user, so it needs no administrator. scripts/build-windows defines NAME, VERSION and BUILD.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!include MUI2.nsh
!define UNINSTALL_KEY Software\Microsoft\Windows\CurrentVersion\Uninstall\Rahmonic
!define PROJECT_TYPE Software\Classes\Rahmonic.Project

Name Rahmonic
OutFile "${BUILD}/${NAME}.exe"
InstallDir "$LOCALAPPDATA\Programs\Rahmonic"
InstallDirRegKey HKCU ${UNINSTALL_KEY} InstallLocation

!define MUI_ICON ../icons/rahmonic.ico
!define MUI_UNICON ../icons/rahmonic.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\rahmonic.exe"
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RefuseOthersFiles
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString StillOpen ${LANG_ENGLISH} "Rahmonic is still open. Close it, and then try again."
LangString StillOpen ${LANG_GERMAN} "Rahmonic ist noch geöffnet. Schließen Sie es und versuchen Sie es dann erneut."

LangString FileIsThere ${LANG_ENGLISH} "$0 exists, and would be overwritten. Choose another folder."
LangString FileIsThere ${LANG_GERMAN} "$0 gibt es schon und würde überschrieben. Wählen Sie einen anderen Ordner."

# contents.nsh inserts a macro for each file and folder: the one whose name is KIND and then File or Folder.
!macro ForContents KIND
    !include "${BUILD}/contents.nsh"
!macroend

!macro RefuseFile NAME_
    ${If} ${FileExists} "$INSTDIR\${NAME_}"
        StrCpy $0 "$INSTDIR\${NAME_}"
        MessageBox MB_ICONEXCLAMATION $(FileIsThere) /SD IDOK
        Abort
    ${EndIf}
!macroend
!macro RefuseFolder NAME_
!macroend
!macro RemoveFile NAME_
    Delete "$INSTDIR\${NAME_}"
!macroend
!macro RemoveFolder NAME_
    RMDir "$INSTDIR\${NAME_}"
!macroend

# Only the files of an earlier installation may be replaced.
Function RefuseOthersFiles
    ${IfNot} ${FileExists} "$INSTDIR\rahmonic.exe"
    ${OrIfNot} ${FileExists} "$INSTDIR\uninstall.exe"
        !insertmacro RefuseFile uninstall.exe
        !insertmacro ForContents Refuse
    ${EndIf}
FunctionEnd

# Windows keeps the files of a running program, which would leave half of an installation.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\rahmonic.exe"
        ClearErrors
        FileOpen $0 "$INSTDIR\rahmonic.exe" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(StillOpen) /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

!macro TellTheShell
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" # that file types have changed
!macroend

Section
    Call RefuseOthersFiles
    !insertmacro WaitUntilClosed
    # An earlier release in this folder goes first, with the files that this one no longer has.
    ReadRegStr $0 HKCU ${UNINSTALL_KEY} InstallLocation
    ${If} $0 == $INSTDIR
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath $INSTDIR
    File /r "${BUILD}/${NAME}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath $DOCUMENTS # where the shortcut starts the program
    CreateShortcut "$SMPROGRAMS\Rahmonic.lnk" "$INSTDIR\rahmonic.exe"

    WriteRegStr HKCU Software\Classes\.rahmonic "" Rahmonic.Project
    WriteRegStr HKCU ${PROJECT_TYPE} "" "Rahmonic project"
    WriteRegStr HKCU ${PROJECT_TYPE}\DefaultIcon "" "$INSTDIR\rahmonic.exe,0"
    WriteRegStr HKCU ${PROJECT_TYPE}\shell\open\command "" '"$INSTDIR\rahmonic.exe" "%1"'
    !insertmacro TellTheShell

    WriteRegStr HKCU ${UNINSTALL_KEY} DisplayName Rahmonic
    WriteRegStr HKCU ${UNINSTALL_KEY} DisplayVersion ${VERSION}
    WriteRegStr HKCU ${UNINSTALL_KEY} DisplayIcon "$INSTDIR\rahmonic.exe"
    WriteRegStr HKCU ${UNINSTALL_KEY} InstallLocation $INSTDIR
    WriteRegStr HKCU ${UNINSTALL_KEY} UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU ${UNINSTALL_KEY} NoModify 1
    WriteRegDWORD HKCU ${UNINSTALL_KEY} NoRepair 1
SectionEnd

# The user's preferences and projects stay.
Section Uninstall
    !insertmacro WaitUntilClosed
    !insertmacro ForContents Remove
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
    Delete "$SMPROGRAMS\Rahmonic.lnk"
    DeleteRegKey HKCU Software\Classes\.rahmonic
    DeleteRegKey HKCU ${PROJECT_TYPE}
    DeleteRegKey HKCU ${UNINSTALL_KEY}
    !insertmacro TellTheShell
SectionEnd
