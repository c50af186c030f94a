"""The process that runs QuickFIX. It has no port: messages come and go over one socket pair."""
