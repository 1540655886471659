@echo off
rem Double-click it. It installs the bot on the first run and from a newer download, and starts the page.
rem With arguments it runs that command on the same books: authorsign.cmd libraries
rem cmd misreads UTF-8 in a script, so the messages are files in messages\, each in all four languages.
chcp 65001 >nul
setlocal
set "SOURCE=%~dp0.."
set "MESSAGES=%~dp0messages"
set "BOOKS=%USERPROFILE%\authorsign"
set "PROGRAM=%BOOKS%\program"
set "STAMP=%PROGRAM%\pyproject.toml"

if exist "%MESSAGES%\no-python.txt" goto check
rem This file is alone: on the desktop, or still in its archive.
set "MESSAGES=%PROGRAM%"
if exist "%STAMP%" goto start
goto not_unpacked

:check
if not exist "%STAMP%" goto find_python
rem The program stops working if the Python that made it is removed.
"%PROGRAM%\Scripts\python.exe" -c "import signbot" >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto find_python
"%PROGRAM%\Scripts\python.exe" -c "import os, sys; new, old = map(os.path.getmtime, sys.argv[1:]); sys.exit(new > old)" "%SOURCE%\pyproject.toml" "%STAMP%"
if "%ERRORLEVEL%"=="0" goto start
goto install

:find_python
rem First the newest that every dependency has a wheel for. With no Python, "python" is a stub that fails the test.
set "PYTHON="
for %%P in ("py -3.15" "py -3.14" "py -3.13" "py -3.12" "py -3.11" "python") do call :try_python %%P
set "PROBLEM=no-python"
if not defined PYTHON goto failed
set "PROBLEM=not-installed"
call %PYTHON% -m venv --clear "%PROGRAM%"
if not "%ERRORLEVEL%"=="0" goto failed

:install
type "%MESSAGES%\installing.txt"
copy /y "%MESSAGES%\*.txt" "%PROGRAM%" >nul
"%PROGRAM%\Scripts\python.exe" -m pip install --quiet --disable-pip-version-check --prefer-binary "%SOURCE%"
if "%ERRORLEVEL%"=="0" copy /y "%SOURCE%\pyproject.toml" "%STAMP%" >nul
rem If an upgrade has failed, the earlier version is started.
set "PROBLEM=not-installed"
if not exist "%STAMP%" goto failed

:start
if not "%~1"=="" goto command
cd /d "%BOOKS%"
type "%MESSAGES%\starting.txt"
"%PROGRAM%\Scripts\authorsign.exe" web
if "%ERRORLEVEL%"=="0" exit /b 0
rem Ctrl-C
if "%ERRORLEVEL%"=="130" exit /b 0
set "PROBLEM=stopped"

:failed
type "%MESSAGES%\%PROBLEM%.txt"
pause
exit /b 1

:command
cd /d "%BOOKS%"
"%PROGRAM%\Scripts\authorsign.exe" %*
exit /b %ERRORLEVEL%

:try_python
if defined PYTHON exit /b
call %~1 -c "import sys; sys.exit(sys.version_info < (3, 11) or sys.maxsize < 2 ** 32)" >nul 2>&1 <nul
if "%ERRORLEVEL%"=="0" set "PYTHON=%~1"
exit /b

:not_unpacked
echo Extract the whole archive first, and start this file in its deploy folder.
echo Сначала распакуйте весь архив. Спершу розпакуйте весь архів. Първо разархивирайте целия архив. & pause & exit /b 1
