install(TARGETS panelplan panelplan-cli)
