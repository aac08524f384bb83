"""What is read from and written to disk: elements, places, coasts, templates, exports."""
