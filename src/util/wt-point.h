#pragma once

/* On the page, y grows downward. */
typedef struct
{
  double x;
  double y;
} WtPoint;
