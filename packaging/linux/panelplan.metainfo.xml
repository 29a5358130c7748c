<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>panelplan.desktop</id>
  <name>Panelplan</name>
  <summary>Plan a shipyard's panel line</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <developer_name>Panelplan maintainers</developer_name>
  <description>
    <p>
      Panelplan orders the blocks of a panel line and assigns its teams, taking account of blocked stations, part
      buffers, shifts, outages and due dates.
    </p>
    <ul>
      <li>Import blocks, teams and parts from spreadsheets</li>
      <li>Optimize, inspect and adjust the plan in a Gantt chart</li>
      <li>Replan after a breakdown, compare scenarios and estimate risk</li>
      <li>Print work lists, and export CSV, workbooks and MS Project XML</li>
    </ul>
  </description>
  <launchable type="desktop-id">panelplan.desktop</launchable>
  <provides>
    <binary>panelplan</binary>
    <binary>panelplan-cli</binary>
    <mediatype>application/x-panelplan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
