"""The replies about many books at once: a typed list, an uploaded file, the export."""
