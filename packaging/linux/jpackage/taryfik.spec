Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: APPLICATION_RELEASE
Summary: APPLICATION_DESCRIPTION
License: APPLICATION_LICENSE_TYPE
AutoReqProv: no
Requires: gtk3, libXtst, libXxf86vm, libglvnd-glx, fontconfig

# The jars and the runtime go in as they are.
%global __os_install_post %{nil}
%global debug_package %{nil}
%define _build_id_links none

%description
Computes, explains and compares electricity bills from readings or meter files.

%install
mkdir -p %{buildroot}/opt
cp -a %{_sourcedir}/opt/taryfik %{buildroot}/opt

%files
/opt/taryfik

%post
/opt/taryfik/lib/integrate.sh add

%preun
# On an upgrade this runs after the new version's script, whose links must stay.
if [ "$1" = 0 ]; then
  /opt/taryfik/lib/integrate.sh remove
fi
