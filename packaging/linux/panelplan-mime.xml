<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-panelplan">
    <comment>Panelplan project</comment>
    <comment xml:lang="ja">Panelplan プロジェクト</comment>
    <comment xml:lang="ko">Panelplan 프로젝트</comment>
    <comment xml:lang="zh_CN">Panelplan 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="panelplan"/>
    <glob pattern="*.panelplan"/>
  </mime-type>
</mime-info>
