"""One planner's task per package: tables and settings in; tables, figures and a report out."""
