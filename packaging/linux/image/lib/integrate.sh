#!/bin/sh
# "add" or "remove": the commands, the menu entry and the file type of the installed package.
# Plain links, since the xdg tools fail on a system that has no menu directories.
set -e
home=/opt/taryfik

add() {
  mkdir -p "${2%/*}"
  ln -sfn "$home/$1" "$2"
}

remove() {
  if [ "$(readlink "$2")" = "$home/$1" ]; then
    rm "$2"
  fi
}

case $1 in
  add | remove) ;;
  *) echo "Usage: $0 add|remove" >&2 && exit 2 ;;
esac
"$1" bin/Taryfik /usr/bin/taryfik
"$1" bin/taryfik-cli /usr/bin/taryfik-cli
"$1" lib/taryfik.desktop /usr/share/applications/taryfik.desktop
"$1" lib/taryfik-mime.xml /usr/share/mime/packages/taryfik.xml
"$1" lib/Taryfik.png /usr/share/icons/hicolor/256x256/apps/taryfik.png

# A system without a desktop lacks these tools, and has no caches to refresh.
update-mime-database /usr/share/mime >/dev/null 2>&1 || true
update-desktop-database /usr/share/applications >/dev/null 2>&1 || true
gtk-update-icon-cache -f /usr/share/icons/hicolor >/dev/null 2>&1 || true
