// A line that two tools print starts a dump of the one that is listed first.
GLGATE_IMPORTER(kGlxinfo)
GLGATE_IMPORTER(kEglinfo)
GLGATE_IMPORTER(kWflinfoText)
GLGATE_IMPORTER(kWflinfoJson)
GLGATE_IMPORTER(kGlCapsViewer)
