"""PAGE XML, from the 2010 schema to the 2024 one."""
