<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <!-- The platform's menus are those of a text editor. Only Gephi's and the plugin's entries stay. -->
  <folder name="Menu">
    <file name="Edit_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="Help_hidden"/>
    <file name="View_hidden"/>
    <file name="Window_hidden"/>
    <folder name="File">
      <file name="org-gephi-desktop-datalab-actions-ImportSpreadsheet.shadow_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <folder name="Tools">
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
    </folder>
  </folder>
  <file name="Toolbars_hidden"/>

  <!-- Gephi's light theme, until the user picks another. -->
  <folder name="Preferences">
    <file name="laf.properties" url="laf.properties"/>
  </folder>
</filesystem>
