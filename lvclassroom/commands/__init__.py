"""The commands of `lvcourse`, one file for each job."""
