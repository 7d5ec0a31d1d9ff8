import { serverSideRoutes } from 'Frontend/generated/flow/Flow';
import { createBrowserRouter, Link, type RouteObject, useParams } from 'react-router';

function Chart() {
  return (
    <main>
      <h1>Chart {useParams().id}</h1>
      <Link id="to-typed" to="/orders/7">Order</Link>
      <Link id="to-stock" to="/about">About</Link>
    </main>
  );
}

export const routes = [{ path: '/charts/:id', element: <Chart /> }, ...serverSideRoutes] as RouteObject[];
export const router = createBrowserRouter([...routes], { basename: new URL(document.baseURI).pathname });
