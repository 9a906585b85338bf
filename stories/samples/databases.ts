export const databases = {
  sql: `-- The fibres that sold best this year.
CREATE TABLE orders (
  id        INTEGER PRIMARY KEY,
  fibre     VARCHAR(20) NOT NULL,
  metres    DECIMAL(8, 2) CHECK (metres > 0),
  placed_on DATE DEFAULT CURRENT_DATE
);

SELECT fibre, COUNT(*) AS ropes, SUM(metres) AS total
FROM orders
WHERE placed_on >= DATE '2026-01-01'
  AND fibre <> 'chandler''s choice' /* not a real fibre */
GROUP BY fibre
HAVING SUM(metres) > 1000
ORDER BY total DESC;
`,

  plsql: `CREATE OR REPLACE PROCEDURE cut_rope (p_coil IN NUMBER, p_metres IN NUMBER) IS
  v_left coils.metres%TYPE;
BEGIN
  -- Hold the row until the cut is written down.
  SELECT metres INTO v_left FROM coils WHERE id = p_coil FOR UPDATE;
  IF v_left < p_metres THEN
    raise_application_error(-20001, q'[There isn't enough left]');
  END IF;
  UPDATE coils SET metres = v_left - p_metres WHERE id = p_coil;
EXCEPTION
  WHEN no_data_found THEN
    dbms_output.put_line('No coil ' || p_coil);
END cut_rope;
`,

  tsql: `CREATE PROCEDURE dbo.LongestOrders @Fibre NVARCHAR(20) = N'hemp'
AS
BEGIN
  SET NOCOUNT ON;

  /* Ten are enough for the notice board. */
  SELECT TOP (10) [Order Id], Metres
  FROM dbo.Orders
  WHERE Fibre = @Fibre
  ORDER BY Metres DESC;

  IF @@ROWCOUNT = 0 PRINT 'No orders'; -- A quiet day.
END
GO
`,
};
